local function count(text)
  local words, vowels, inside = 0, 0, false
  for i = 1, #text do
    local c = text[i]
    if c == 32 then
      inside = false
    elseif not inside then
      inside = true
      words = words + 1
    end
    if c == 97 or c == 101 or c == 105 then vowels = vowels + 1 end
  end
  return words + vowels
end

local function reverse(text, left, right)
  while left < right do
    text[left], text[right] = text[right], text[left]
    left, right = left + 1, right - 1
  end
end

local text, total = {}, 0
for i = 0, 19999 do text[i + 1] = i * 7 % 11 == 0 and 32 or 97 + i * 5 % 26 end
for round = 1, 80 do
  total = total + count(text)
  reverse(text, round, 20000)
end
print(total)
