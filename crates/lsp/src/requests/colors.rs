//! Swatches, and what the colour picker writes.

use project::File;
use tower_lsp::lsp_types::*;

use crate::view::View;

pub fn swatches(view: &View, file: File) -> Option<Vec<ColorInformation>> {
    let swatches = ide::colors(&view.snapshot, file).into_iter().map(|(range, rgb)| {
        let [red, green, blue] = rgb.map(|it| it as f32);
        ColorInformation {
            range: view.range(file, range),
            color: Color { red, green, blue, alpha: 1.0 },
        }
    });
    Some(swatches.collect())
}

pub fn spellings(view: &View, file: File, range: Range, color: Color) -> Vec<ColorPresentation> {
    let written = &view.snapshot.text(file)[view.text_range(file, range)];
    let rgb = [color.red, color.green, color.blue].map(f64::from);
    let spellings = ide::color_spellings(written, rgb).into_iter().map(|label| ColorPresentation {
        text_edit: Some(TextEdit::new(range, label.clone())),
        additional_text_edits: None,
        label,
    });
    spellings.collect()
}
