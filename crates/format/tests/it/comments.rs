use expect_test::expect;

use crate::check;

#[test]
fn comments_stay_where_people_put_them() {
    check(
        "--- A pair.
record Pair( -- opening
    -- above
    x:number, -- beside
    y -- last
) -- closing
class C -- header
    -- member
    public x -- field
end
match p -- subject
-- first
case Pair(x,_) then -- arm
    f(p with { -- copy
        x=1, -- changed
    }) -- after
-- second
case nil then
    -- empty
end -- done
local all={
    Pair{1,2}, -- one
    Pair{3,4} -- two
}",
        expect![[r#"
            --- A pair.
            record Pair( -- opening
                -- above
                x: number, -- beside
                y, -- last
            ) -- closing
            class C -- header
                -- member
                public x -- field
            end
            match p -- subject
            -- first
            case Pair(x, _) then -- arm
                f(p with { -- copy
                    x = 1, -- changed
                }) -- after
            -- second
            case nil then
                -- empty
            end -- done
            local all = {
                Pair { 1, 2 }, -- one
                Pair { 3, 4 }, -- two
            }
        "#]],
    );
}

#[test]
fn a_comment_with_no_place_goes_above_its_statement() {
    check(
        "do local a = b --[[why]] with {} end\nexport -- shared\nclass C end",
        expect![[r#"
        do
            --[[why]]
            local a = b with {}
        end
        -- shared
        export class C
        end
    "#]],
    );
}

#[test]
fn a_comment_that_stylua_would_lose_or_let_swallow_code_is_kept() {
    check(
        "local a = ( -- kept\n1) -- kept\nprint -- greeting\n'hello'",
        expect![[r#"
        -- kept
        local a = 1 -- kept
        -- greeting
        print("hello")
    "#]],
    );
}

#[test]
fn ignored_code_is_kept_exactly() {
    check(
        "-- stylua: ignore
record  A ( x,  y )
record  B ( x,  y ) -- stylua: ignore
record  C ( x )
local t = {
    -- stylua: ignore
    a   =  p   with{ x=1 },
    b   =  p   with{ x=1 },
}
class  D
    -- stylua: ignore
    public   x :  number
    public   y :  number
end
-- stylua: ignore start
match  t  case  1  then  --[[inner]]  end
local  plain  =  2
-- stylua: ignore end
return  t  with  {}",
        expect![[r#"
            -- stylua: ignore
            record  A ( x,  y )
            record B(x, y) -- stylua: ignore
            record C(x)
            local t = {
                -- stylua: ignore
                a   =  p   with{ x=1 },
                b = p with { x = 1 },
            }
            class D
                -- stylua: ignore
                public   x :  number
                public y: number
            end
            -- stylua: ignore start
            match  t  case  1  then  --[[inner]]  end
            local  plain  =  2
            -- stylua: ignore end
            return t with {}
        "#]],
    );
}
