//! The names of fields that a module spells anywhere, for telling a slip from a new field.

use std::cell::OnceCell;
use std::hash::BuildHasher;

use hir::{ExprKind, Module, Name, TableKey};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

#[derive(Default)]
pub struct FieldNames {
    /// How often each follows a `.` or a `:`.
    mentions: FxHashMap<Name, u32>,
    /// Those, and the keys of literals, in source order.
    all: Vec<Name>,
    by_letters: OnceCell<FxHashMap<u64, SmallVec<[Name; 1]>>>,
}

fn weight(letter: u8) -> u64 {
    FxBuildHasher.hash_one(FxBuildHasher.hash_one(letter))
}

/// The same for any order of the letters, so one keystroke changes it by one weight at most.
fn letters(name: &str) -> u64 {
    name.bytes().map(weight).fold(0, u64::wrapping_add)
}

impl FieldNames {
    pub fn new(module: &Module) -> FieldNames {
        let mut names = FieldNames::default();
        for expr in module.exprs.values() {
            match &expr.kind {
                ExprKind::Field { field, .. } => names.add(field.name, 1),
                ExprKind::Call(call) if let Some(method) = call.method => names.add(method.name, 1),
                ExprKind::Table(items) => {
                    for item in items {
                        if let TableKey::Named(key) = item.key {
                            names.add(key.name, 0);
                        }
                    }
                }
                _ => {}
            }
        }
        names
    }

    fn add(&mut self, name: Name, mentions: u32) {
        *self.mentions.entry(name).or_insert_with(|| {
            self.all.push(name);
            0
        }) += mentions;
    }

    pub fn is_mentioned_twice(&self, name: Name) -> bool {
        self.mentions.get(&name).is_some_and(|&count| count > 1)
    }

    /// The names with the same letters as `name`, or with one more or fewer.
    pub fn near(&self, name: Name) -> Vec<Name> {
        let index = self.by_letters.get_or_init(|| {
            let mut index = FxHashMap::<_, SmallVec<_>>::default();
            self.all.iter().for_each(|&it| index.entry(letters(&it)).or_default().push(it));
            index
        });
        let own = letters(&name);
        let others = (b'a'..=b'z')
            .flat_map(|it| [own.wrapping_add(weight(it)), own.wrapping_sub(weight(it))]);
        std::iter::once(own)
            .chain(others)
            .filter_map(|it| index.get(&it))
            .flatten()
            .copied()
            .collect()
    }
}
