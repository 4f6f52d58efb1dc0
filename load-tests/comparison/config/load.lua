-- wrk's script. Without arguments, wrk repeats one request as fast as it can. With a file of paths,
-- a number of seconds and the number of connections, it asks for the paths in turn.
local ffi = require("ffi")
ffi.cdef([[
  typedef struct { long seconds, nanoseconds; } moment;
  int clock_gettime(int clock, moment *result);
  int getpid(void);
  int kill(int pid, int signal);
]])
local CLOCK_MONOTONIC, SIGINT = 1, 2
local moment = ffi.new("moment")
local worker

local function now()
  ffi.C.clock_gettime(CLOCK_MONOTONIC, moment)
  return tonumber(moment.seconds) + tonumber(moment.nanoseconds) / 1e9
end

function setup(thread)
  worker = thread
end

function init(args)
  if #args == 0 then
    return
  end
  local requests = {}
  for path in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("GET", path)
  end
  local seconds, busy = tonumber(args[2]), tonumber(args[3])
  local sent, began = 0, now()
  not_ok = 0

  -- When the time is up, each connection waits for its last reply and then sends nothing. Cutting
  -- those replies off would cost a slow server a good part of its count.
  function request()
    if now() - began < seconds then
      sent = sent + 1
      return requests[sent % #requests + 1]
    end
    busy = busy - 1
    if busy == 0 then
      elapsed = now() - began
      ffi.C.kill(ffi.C.getpid(), SIGINT)
    end
    return ""
  end

  -- wrk itself takes a redirect for a success.
  function response(status)
    if status ~= 200 then
      not_ok = not_ok + 1
    end
  end
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format(
    '{"requests": %d, "seconds": %f, "bytes": %d, "p99": %d, "notOk": %d, "broken": %d}',
    summary.requests, worker:get("elapsed") or summary.duration / 1e6, summary.bytes,
    latency:percentile(99), worker:get("not_ok") or errors.status,
    errors.connect + errors.read + errors.write + errors.timeout))
end
