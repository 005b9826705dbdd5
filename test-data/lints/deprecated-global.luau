@[deprecated { use = "task.wait", reason = "It can be throttled." }]
declare function wait()
declare function delay()
wait() -- warns
delay()
old_global() -- warns
type Waiter = typeof(wait)
