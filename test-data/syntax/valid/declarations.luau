declare version: string
declare class: { classof: @checked (object) -> class? }
@deprecated declare function wait<T>(seconds: T, ...: any): number
declare extern type Part extends Instance with
    read size: vector
    ["has space"]: boolean
    [number]: Part
    @deprecated function grow(self, by: number): ()
end
declare class Old extends Part function touch(self) end
