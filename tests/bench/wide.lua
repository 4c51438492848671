local steps, state, mixed = 0, 2463534242, 0
for start = 1, 14999 do
  local n = start
  while n ~= 1 do
    n = n % 2 == 0 and n // 2 or 3 * n + 1
    steps = steps + 1
  end
end
for _ = 1, 400000 do
  state = (state ~ state << 13) & 0xFFFFFFFF
  state = state ~ state >> 17
  state = (state ~ state << 5) & 0xFFFFFFFF
  mixed = mixed + (state & 0xFF)
end
print(steps .. " " .. mixed)
