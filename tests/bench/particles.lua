local all, sum = {}, 0
for i = 0, 999 do
  all[i + 1] = {x = i % 97, y = i % 89, dx = i % 7 - 3, dy = i % 5 - 2}
end
for _ = 1, 1500 do
  for i = 1, 1000 do
    all[i].x = all[i].x + all[i].dx
    all[i].y = all[i].y + all[i].dy
    if all[i].x < 0 or all[i].x > 100 then all[i].dx = -all[i].dx end
    if all[i].y < 0 or all[i].y > 100 then all[i].dy = -all[i].dy end
  end
end
for i = 1, 1000 do sum = sum + all[i].x * 101 + all[i].y end
print(sum)
