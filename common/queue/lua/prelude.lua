-- Goes before every script.
-- KEYS[1]: PREFIX:retry. It routes the call in a cluster, and the other keys are named after it.
-- ARGV[1]: the script's input, a JSON object.

local input = cjson.decode(ARGV[1])
local prefix = KEYS[1]:sub(1, -#'retry' - 1)
local call = redis.call
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local MOST_EVENTS = 20000

-- An object as the words name, value, name, value, in order of name and without its nulls.
local function flatten(object)
  local names, words = {}, {}
  for name, value in pairs(object) do
    if value ~= cjson.null then names[#names + 1] = name end
  end
  table.sort(names)
  for _, name in ipairs(names) do
    words[#words + 1] = name
    words[#words + 1] = tostring(object[name])
  end
  return words
end

local function publish(event, fields)
  call('XADD', prefix .. 'events', 'MAXLEN', '~', MOST_EVENTS, '*', 'event', event, unpack(flatten(fields)))
end
