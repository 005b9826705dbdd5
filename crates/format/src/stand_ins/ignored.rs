//! `-- stylua: ignore`. StyLua copies what it ignores, stand-ins and all, so there a whole statement or
//! field gets one stand-in, and comes back exactly as it was written.

use super::*;

impl<'a> Builder<'a> {
    pub(super) fn list(&mut self, list: Node<'a>) {
        let (mut previous_end, mut is_off) = (list.range().start(), false);
        for item in list.children() {
            let gap = TextRange::new(previous_end, item.range().start());
            previous_end = item.range().end();
            if item.kind().is_token() {
                continue;
            }
            let mut is_ignored = false;
            for directive in self.lines_of_comments_above(gap) {
                match directive {
                    "stylua: ignore" => is_ignored = true,
                    "stylua: ignore start" => is_off = true,
                    "stylua: ignore end" => is_off = false,
                    _ => {}
                }
            }
            let count = self.swaps.len();
            self.node(item);
            let is_member = matches!(list.kind(), ClassStmt | ExternTypeStmt);
            if (is_ignored || is_off) && (is_member || self.swaps.len() > count) {
                self.keep(item, list.kind());
            }
        }
    }

    /// A comment on the line of the token before `gap` belongs to that token.
    fn lines_of_comments_above(&self, gap: TextRange) -> Vec<&'a str> {
        let text = self.source.text();
        let comments = nodes::comments_in(self.source, gap).iter();
        let is_above = |comment: &&TextRange| {
            let before = TextRange::new(gap.start(), comment.start());
            gap.start() == TextSize::new(0) || text[before].contains('\n')
        };
        let lines = comments.filter(is_above).flat_map(|&comment| text[comment].lines());
        lines.map(|line| line.trim_matches(['-', '[', '=', ']', ' ', '\t'])).collect()
    }

    fn keep(&mut self, item: Node<'a>, list: SyntaxKind) {
        let range = item.range();
        self.swaps.retain(|it| !range.contains_range(it.range));
        self.names.retain(|name, _| !range.contains_range(*name));
        let stand_in = match (list, item.kind()) {
            (TableExpr, _) => "_",
            (TableType, Indexer) if item.child(Colon).is_none() => "_",
            (TableType | RecordStmt, _) => "_: _",
            _ => "_ = _",
        };
        self.swap(range, stand_in, item.text(), Seam::Nothing);
    }
}
