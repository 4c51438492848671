local total = 0
for row = 0, 199 do
  for column = 0, 299 do
    local cx, cy, x, y, n = column / 100.0 - 2, row / 100.0 - 1, 0.0, 0.0, 0
    while n < 100 and x * x + y * y <= 4.0 do
      x, y = x * x - y * y + cx, 2 * x * y + cy
      n = n + 1
    end
    total = total + n
  end
end
print(total)
