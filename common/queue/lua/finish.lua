-- Acknowledges a message, pushes what follows it and claims another, so that a lane goes from one batch to the
-- next in one round trip.
-- Input: that of claim.lua, and optionally done = {lane, holder, turns, events, dead}, of which only turns and
-- events must be there. Result: that of claim.

local MOST_DEAD = 1000

local done = input.done or {turns = {}, events = {}}
local held = done.lane and load(done.lane)
if held and held.holder == done.holder then forget(done.lane) end
for _, turn in ipairs(done.turns) do offer(turn) end

local answer = claim()
if ask_for_keys() then return ask_for_keys() end

-- These come last because they alone must not be repeated.
for _, event in ipairs(done.events) do publish(event.name, event.fields) end
if done.dead then
  call('LPUSH', prefix .. 'dead', done.dead)
  call('LTRIM', prefix .. 'dead', 0, MOST_DEAD - 1)
end
return answer
