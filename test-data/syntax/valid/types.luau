type A = nil | true | "a" | Module.Name<number>?
type B = & { x: number } & typeof(value)
type C = { number }
type D = { read x: number, write [string]: any; ["a b"]: A, read: boolean }
type E = { read string }
type F = <T, U...>(name: T, number, U...) -> ...T
type G = () -> (A) -> (B, C)
type H = () -> (A) | B
type I = (() -> ())?
type J = Signal<(), (A), (A, ...B), (A)?, C...>
export type K<T = string, U... = ...number> = (T)
export type function L(t) return t end
