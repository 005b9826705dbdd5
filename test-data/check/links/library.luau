export type Id = string

return { next = function(): Id return "1" end }
