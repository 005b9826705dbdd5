//! `table.sort`: quicksort in place, which turns to heapsort when its pivots are bad.
//!
//! Scripts see the order in which ties end up, and which comparisons are made. So this follows the
//! algorithm of Lua, Sedgewick's quicksort with a median of three, and Luau's fallback to heapsort.
//!
//! The standard library's sorts do only for plain values, because a comparison may fail, collect
//! garbage or change the table. So values are never held across one, only positions.

use super::*;
use crate::engine::Slot;

struct Sorter<'a, 'vm> {
    cx: &'a mut Context<'vm>,
    /// The size of the table's array, which must not change.
    size: usize,
}

pub(super) fn sort(cx: &mut Context) -> Outcome {
    let table = table::writable(cx, cx.check(0)?)?;
    if !cx.arg(1).is_nil() {
        cx.function(1)?;
    }
    let (length, size) = (table.length(), table.array().len());
    if length > 1 && !(cx.arg(1).is_nil() && sort_plainly(cx, table, length)?) {
        Sorter { cx, size }.quicksort(0, length - 1, length)?;
    }
    Ok(Returned(0))
}

/// Sorts a list of only numbers or only strings, for which no comparison runs code and equal values
/// are alike. Says whether it is one.
fn sort_plainly(cx: &Context, table: &Table, length: usize) -> Flow<bool> {
    let values = || table.array()[..length].iter().map(Slot::get);
    let numbers: Option<Vec<_>> =
        values().map(|it| it.as_number().filter(|n| !n.is_nan())).collect();
    cx.spend(length)?;
    if let Some(mut numbers) = numbers {
        numbers.sort_unstable_by(f64::total_cmp);
        (1..).zip(numbers).try_for_each(|(index, number)| cx.store(table, index, number.into()))?;
    } else if let Some(mut strings) = values().map(Value::as_string).collect::<Option<Vec<_>>>() {
        strings.sort_unstable_by(|a, b| a[..].cmp(b));
        (1..).zip(strings).try_for_each(|(index, string)| cx.store(table, index, string.into()))?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

impl Sorter<'_, '_> {
    #[inline(always)]
    fn table(&self) -> &Table {
        self.cx.get(0).as_table().expect("`sort` checked its argument")
    }

    fn less(&mut self, first: usize, second: usize) -> Flow<bool> {
        self.cx.spend(1)?;
        let (array, compare) = (self.table().array(), self.cx.arg(1));
        let is_given = !compare.is_nil();
        if is_given {
            self.cx.push(compare);
        }
        self.cx.push(array[first].get());
        self.cx.push(array[second].get());
        let is_less = match is_given {
            true => self.cx.call(2).map(|()| self.cx.pop().is_truthy())?,
            false => self.cx.less()?,
        };
        if self.table().array().len() != self.size || self.table().is_frozen() {
            return Err(self.cx.error("table modified during sorting"));
        }
        Ok(is_less)
    }

    /// Puts two values in order, and says whether they were not.
    fn order(&mut self, first: usize, second: usize) -> Flow<bool> {
        let is_reversed = self.less(second, first)?;
        if is_reversed {
            self.table().swap(first, second);
        }
        Ok(is_reversed)
    }

    /// Sorts from `low` to `high` inclusive. `patience` shrinks with each level.
    fn quicksort(&mut self, mut low: usize, mut high: usize, mut patience: usize) -> Flow {
        while low < high {
            if patience == 0 {
                return self.heapsort(low, high - low + 1);
            }
            patience = patience / 2 + patience / 4;
            let middle = low + (high - low) / 2;
            self.order(low, high)?;
            if middle > low && !self.order(low, middle)? {
                self.order(middle, high)?;
            }
            if high - low <= 2 {
                break;
            }
            let split = self.partition(low, middle, high)?;
            // Recursing only into the smaller side keeps the depth logarithmic.
            if split - low < high - split {
                self.quicksort(low, split - 1, patience)?;
                low = split + 1;
            } else {
                self.quicksort(split + 1, high, patience)?;
                high = split - 1;
            }
        }
        Ok(())
    }

    /// Splits around the median of three, and returns where that ends up. The other two stop the
    /// scans, so running past one means that the comparison is no order.
    fn partition(&mut self, low: usize, middle: usize, high: usize) -> Flow<usize> {
        let pivot = high - 1;
        self.table().swap(middle, pivot);
        let (mut up, mut down) = (low + 1, pivot - 1);
        loop {
            while self.less(up, pivot)? {
                up = self.within(up + 1, up < high)?;
            }
            while self.less(pivot, down)? {
                down = self.within(down.wrapping_sub(1), down > low)?;
            }
            if down < up {
                self.table().swap(pivot, up);
                return Ok(up);
            }
            self.table().swap(up, down);
            (up, down) = (up + 1, down - 1);
        }
    }

    fn within(&self, position: usize, is_inside: bool) -> Flow<usize> {
        if is_inside {
            Ok(position)
        } else {
            Err(self.cx.error("invalid order function for sorting"))
        }
    }

    fn heapsort(&mut self, first: usize, count: usize) -> Flow {
        (0..count / 2).rev().try_for_each(|root| self.sift_down(first, root, count))?;
        for last in (1..count).rev() {
            self.table().swap(first, first + last);
            self.sift_down(first, 0, last)?;
        }
        Ok(())
    }

    fn sift_down(&mut self, first: usize, mut parent: usize, count: usize) -> Flow {
        while parent * 2 + 1 < count {
            let mut child = parent * 2 + 1;
            if child + 1 < count && self.less(first + child, first + child + 1)? {
                child += 1;
            }
            if !self.order(first + child, first + parent)? {
                break;
            }
            parent = child;
        }
        Ok(())
    }
}
