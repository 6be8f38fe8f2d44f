-- Goes before every script.
-- KEYS: every key that the script may use. The first is PREFIX:retry, and the others are named after it.
-- ARGV[1]: the script's input, a JSON object.

local input = cjson.decode(ARGV[1])
local prefix = KEYS[1]:sub(1, -#'retry' - 1)
local call = redis.call
local time = call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)

local MOST_EVENTS = 20000
local DATABASES_KEPT_MS = 3600 * 1000

local declared, asked_for, undeclared = {}, {}, {}
for _, key in ipairs(KEYS) do declared[key] = true end

-- For a key whose name comes from data. Where this is false the script leaves that piece of work, and ends with
-- ask_for_keys; the caller then runs it again with the key.
local function may_use(key)
  if declared[key] then return true end
  if not asked_for[key] then asked_for[key], undeclared[#undeclared + 1] = true, key end
  return false
end

-- The script's result if it has lacked a key, else nil.
local function ask_for_keys()
  if #undeclared > 0 then return redis.error_reply('UNDECLARED ' .. cjson.encode(undeclared)) end
end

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
