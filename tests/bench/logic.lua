local triangles, special = 0, 0
for a = 1, 124 do
  for b = 1, 124 do
    for c = 1, 124 do
      if a + b > c and a + c > b and b + c > a then
        triangles = triangles + 1
        if a == b or b == c or a == c or (a < c and b < c and a * a + b * b == c * c) then
          special = special + 1
        end
      end
    end
  end
end
print(triangles .. " " .. special)
