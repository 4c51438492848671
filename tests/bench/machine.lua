local code = {1, 1, 1, 0, 1, 0, 4, 0, 1009, 5, 3, 2, 1, 1, 0, 0, 1, 3, 2, 0, 1, 0, 0, 40000, 6, 7, 0, 8}

local function run()
  local stack, memory, pc, top = {}, {0, 0}, 1, 0
  while true do
    local op = code[pc]
    pc = pc + 1
    if op == 0 then
      top = top + 1; stack[top] = code[pc]; pc = pc + 1
    elseif op == 1 then
      top = top + 1; stack[top] = memory[code[pc] + 1]; pc = pc + 1
    elseif op == 2 then
      memory[code[pc] + 1] = stack[top]; top = top - 1; pc = pc + 1
    elseif op == 3 then
      top = top - 1; stack[top] = stack[top] + stack[top + 1]
    elseif op == 4 then
      top = top - 1; stack[top] = stack[top] * stack[top + 1]
    elseif op == 5 then
      top = top - 1; stack[top] = stack[top] % stack[top + 1]
    elseif op == 6 then
      top = top - 1; stack[top] = stack[top] < stack[top + 1] and 1 or 0
    elseif op == 7 then
      pc = (stack[top] ~= 0 and code[pc] or pc) + 1; top = top - 1
    else
      return memory[2]
    end
  end
end

print(run() + run() + run())
