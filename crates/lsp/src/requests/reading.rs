//! Requests that explain or structure the text on the screen.

use ide::{FileOffset, FoldKind, HintKind, TextRange};
use project::File;
use tower_lsp::lsp_types::*;

use super::documentation;
use crate::lines::Encoding;
use crate::view::View;

pub fn hover(view: &View, at: FileOffset) -> Option<Hover> {
    let ide::Hover { range, code, docs } = ide::hover(&view.snapshot, at)?;
    let is_plain = view.features.hovers_plain_text;
    let code = code.into_iter().map(|it| if is_plain { it } else { format!("```luau\n{it}\n```") });
    let docs = docs.map(|it| if is_plain { super::without_markup(&it) } else { it });
    let value = code.chain(docs).collect::<Vec<_>>().join("\n\n");
    let kind = if is_plain { MarkupKind::PlainText } else { MarkupKind::Markdown };
    let contents = HoverContents::Markup(MarkupContent { kind, value });
    Some(Hover { contents, range: Some(view.range(at.file, range)) })
}

pub fn signature_help(view: &View, at: FileOffset) -> Option<SignatureHelp> {
    let help = ide::signature_help(&view.snapshot, at)?;
    let signatures = help.signatures.into_iter().map(|ide::Signature { label, parameters }| {
        let column = |offset: usize| match view.features.encoding {
            Encoding::Utf8 => offset as u32,
            Encoding::Utf16 => label[..offset].encode_utf16().count() as u32,
        };
        let parameters = parameters.iter().map(|it| ParameterInformation {
            label: match view.features.takes_label_offsets {
                true => ParameterLabel::LabelOffsets([column(it.start), column(it.end)]),
                false => ParameterLabel::Simple(label[it.clone()].to_owned()),
            },
            documentation: None,
        });
        let parameters = Some(parameters.collect());
        let documentation =
            help.docs.clone().map(|it| documentation(it, view.features.signs_plain_text));
        SignatureInformation { label, documentation, parameters, active_parameter: None }
    });
    Some(SignatureHelp {
        signatures: signatures.collect(),
        active_signature: Some(help.active_signature as u32),
        active_parameter: Some(help.active_parameter as u32),
    })
}

pub fn inlay_hints(view: &View, file: File, range: Range) -> Vec<InlayHint> {
    let mut hints = ide::inlay_hints(&view.snapshot, file, view.text_range(file, range));
    hints.retain(|hint| match hint.kind {
        HintKind::Type => view.options.inlay_hints.types,
        HintKind::Parameter => view.options.inlay_hints.parameters,
    });
    let convert = |hint: ide::Hint| {
        let (at, is_type) =
            (view.range(file, TextRange::empty(hint.offset)), hint.kind == HintKind::Type);
        InlayHint {
            position: at.start,
            label: hint.label.into(),
            kind: Some(if is_type { InlayHintKind::TYPE } else { InlayHintKind::PARAMETER }),
            text_edits: hint.annotation.map(|text| vec![TextEdit::new(at, text)]),
            tooltip: None,
            padding_left: None,
            padding_right: Some(!is_type),
            data: None,
        }
    };
    hints.into_iter().map(convert).collect()
}

pub fn folds(view: &View, file: File) -> Option<Vec<FoldingRange>> {
    let folds = ide::folds(&view.snapshot, file).into_iter().map(|fold| {
        let Range { start, end } = view.range(file, fold.range);
        let kind = match fold.kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Requires => Some(FoldingRangeKind::Imports),
            FoldKind::Region => Some(FoldingRangeKind::Region),
        };
        FoldingRange { start_line: start.line, end_line: end.line, kind, ..FoldingRange::default() }
    });
    Some(folds.collect())
}

pub fn selection(view: &View, at: FileOffset) -> SelectionRange {
    let ranges = ide::selection_ranges(&view.snapshot, at).into_iter().rev();
    let nested = ranges.fold(None, |parent: Option<SelectionRange>, range| {
        Some(SelectionRange { range: view.range(at.file, range), parent: parent.map(Box::new) })
    });
    nested.unwrap_or_default()
}
