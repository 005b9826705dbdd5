//! What lowering writes parses, has as many lines as its source, and has no records left.
#![no_main]

use hir::{ExprKind, StmtKind, TypeDefKind};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((analysis, file)) = luau_check_fuzz::project("strict", bytes) else { return };
    let snapshot = analysis.snapshot();
    for lowered in lower::lower(&snapshot, &[(file, "input.luau".as_ref())]).unwrap() {
        let module = hir::lower(&syntax::parse(&lowered.text));
        assert_eq!(module.errors, [], "{}", lowered.text);
        let source = project::text(snapshot.db(), file);
        assert_eq!(lowered.text.matches('\n').count(), source.matches('\n').count());
        assert!(!module.type_defs.values().any(|it| matches!(it.kind, TypeDefKind::Record(_))));
        assert!(!module.stmts.values().any(|it| matches!(it.kind, StmtKind::Match { .. })));
        assert!(!module.exprs.values().any(|it| matches!(it.kind, ExprKind::With { .. })));
    }
});
