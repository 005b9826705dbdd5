local list, other, dictionary = ...
table.insert(list, 0, 1) -- warns
table.insert(list, #list, 1) -- warns
table.insert(list.items, #list.items + 1, 1) -- warns
table.insert(list, #other + 1, 1)
table.insert(list, 0)
table.insert(list, pair()) -- warns
table.insert(list, (pair()))
table.remove(list, 0) -- warns
table.remove(list, #list - 1) -- warns
table.remove(list, #list)
table.move(list, 1, 2, 0) -- warns
table.move(list, 1, 0, 1)
table.create(3, {} :: { number }) -- warns
print(#dictionary) -- warns
print(ipairs(dictionary)) -- warns
print(#list, ipairs(list))
