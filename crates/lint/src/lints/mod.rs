//! The lints, in Luau's order. Each file has a `CODE` and a `check`.

use diagnostics::{Category, Code, Diagnostic, Origin};
use hir::*;

use crate::context::{Context, Role};

macro_rules! register {
    ($($lint:ident),* $(,)?) => {
        pub static CODES: &[&Code] = &[$(&$lint::CODE),*];
        pub(crate) static CHECKS: &[fn(&Context, &mut Vec<Diagnostic>)] = &[$($lint::check),*];
    };
}

mod builtin_global_write;
mod comment_directive;
mod comparison_precedence;
mod deprecated_api;
mod deprecated_global;
mod duplicate_condition;
mod duplicate_function;
mod duplicate_local;
mod for_range;
mod format_string;
mod function_unused;
mod global_used_as_local;
mod implicit_return;
mod import_unused;
mod integer_parsing;
mod local_shadow;
mod local_unused;
mod misleading_and_or;
mod multi_line_statement;
mod placeholder_read;
mod redundant_native_attribute;
mod same_line_statement;
mod table_literal;
mod table_operations;
mod unbalanced_assignment;
mod uninitialized_local;
mod unknown_global;
mod unknown_type;
mod unreachable_code;

register![
    unknown_global,
    deprecated_global,
    global_used_as_local,
    local_shadow,
    same_line_statement,
    multi_line_statement,
    local_unused,
    function_unused,
    import_unused,
    builtin_global_write,
    placeholder_read,
    unreachable_code,
    unknown_type,
    for_range,
    unbalanced_assignment,
    implicit_return,
    duplicate_local,
    format_string,
    table_literal,
    uninitialized_local,
    duplicate_function,
    deprecated_api,
    table_operations,
    duplicate_condition,
    misleading_and_or,
    comment_directive,
    integer_parsing,
    comparison_precedence,
    redundant_native_attribute,
];
