//! The last completion list. By the protocol, a whole list holds while its word is typed on, but
//! many clients ask again at each letter.

use std::sync::{Mutex, MutexGuard, PoisonError};

use ide::{Completions, FileOffset, TextRange};
use project::File;

use crate::requests::typing::is_word;

#[derive(Default)]
pub struct LastList(Mutex<Option<Kept>>);

struct Kept {
    file: File,
    text: String,
    list: Completions,
}

impl LastList {
    pub fn keep(&self, file: File, text: &str, list: &Completions) {
        // The first letter decides which modules are offered.
        let lasts = !list.is_partial && !list.range.is_empty();
        *self.lock() = lasts.then(|| Kept { file, text: text.to_owned(), list: list.clone() });
    }

    /// The list, if `text` differs only by letters that were added to its word, up to `at`.
    pub fn continued(&self, at: FileOffset, text: &str) -> Option<Completions> {
        let kept = self.lock();
        let Kept { text: earlier, list, .. } = kept.as_ref().filter(|it| it.file == at.file)?;
        let (before, after) = earlier.split_at(list.range.end().into());
        let added = text.strip_prefix(before)?.strip_suffix(after)?;
        let is_typed_on = !added.is_empty() && before.len() + added.len() == usize::from(at.offset);
        (is_typed_on && is_word(added) && is_word(&earlier[list.range])).then(|| Completions {
            range: TextRange::new(list.range.start(), at.offset),
            ..list.clone()
        })
    }

    /// For a change to the project: to the text of `edited`, or else to anything.
    pub fn outdate(&self, edited: Option<File>) {
        self.lock().take_if(|it| Some(it.file) != edited);
    }

    fn lock(&self) -> MutexGuard<'_, Option<Kept>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
