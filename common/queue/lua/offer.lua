-- Gives a message to each lane that has none.
-- Input: turns. Result: none.

for _, turn in ipairs(input.turns) do offer(turn) end
announce()
return ask_for_keys()
