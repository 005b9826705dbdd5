x = a or b and c == d .. e + f * -g ^ h
x = a - b - c
x = a .. b .. c
x = a ^ -b ^ c
x = not a == #b // 2 % 3
x = -a :: number + 1
x = if a then 1 elseif b then 2 else 3 + 4
x = (a).b[c]:d(e)(...) "f" { g } [[h]]
x = { 1, a = 2; [b] = 3, c == 4, }
x = `a{b}c{ { d } }e{`{f}`}`, `plain`
x = f<<A, B<C>>>(1), o:m<<...A>>(), f<<>>
x = @native function<T>(a: T, ...: number): () end
x = 0xFF, 1_000i, .5e-3, nil, true
