for i = 0, 299999 do
  io.write(string.format("%6d %8d %s", i, i % 1000 * 37, i % 2 ~= 0 and "odd" or "even"))
  io.write("\n")
end
