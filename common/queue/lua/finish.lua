-- Acknowledges a message and pushes what follows it. claim.lua comes next in the same script, so that a lane
-- goes from one batch to the next in one round trip.
-- Input: done = {lane, holder, turns, events, dead}; the first two and the last are optional.

local MOST_DEAD = 1000

local done = input.done
local held = done.lane and load(done.lane)
if held and held.holder == done.holder then forget(done.lane) end

for _, turn in ipairs(done.turns) do offer(turn) end
for _, event in ipairs(done.events) do publish(event.name, event.fields) end
if done.dead then
  call('LPUSH', prefix .. 'dead', done.dead)
  call('LTRIM', prefix .. 'dead', 0, MOST_DEAD - 1)
end
