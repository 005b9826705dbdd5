//! The `Color3` values that are spelled out, for swatches, and the spellings of one that was picked.

use analysis::Snapshot;
use hir::*;
use project::File;

/// Red, green and blue, each from 0 to 1.
pub type Rgb = [f64; 3];

const CONSTRUCTORS: [&str; 4] = ["fromRGB", "new", "fromHSV", "fromHex"];

pub fn colors(snapshot: &Snapshot, file: File) -> Vec<(TextRange, Rgb)> {
    let module = snapshot.text(file).contains("Color3").then(|| snapshot.module(file).ok());
    let Some(module) = module.flatten() else { return Vec::new() };
    // The picker replaces the whole call, and an unclosed one reaches to the next statement.
    let is_replaceable = |call: &str| call.ends_with([')', '"', '\'']) && !call.contains("--");
    let all = module.exprs.values().filter_map(|it| Some((it.range, color(&module, it)?)));
    all.filter(|it| is_replaceable(&snapshot.text(file)[it.0])).collect()
}

fn color(module: &Module, expr: &Expr) -> Option<Rgb> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    let ExprKind::Field { base, field } = module[call.callee].kind else { return None };
    if module[base].kind != ExprKind::Global(name!("Color3")) || call.method.is_some() {
        return None;
    }
    if let ("fromHex", &[digits]) = (&*field.name, &*call.args) {
        let ExprKind::String(digits) = &module[digits].kind else { return None };
        return from_hex(str::from_utf8(digits).ok()?);
    }
    let mut values = [0.0; 3];
    for (position, &arg) in call.args.iter().enumerate() {
        *values.get_mut(position)? = number(module, arg)?;
    }
    let rgb = match &*field.name {
        "new" => values,
        "fromRGB" => values.map(|it| it / 255.0),
        "fromHSV" => from_hsv(values),
        _ => return None,
    };
    Some(rgb.map(|it| it.clamp(0.0, 1.0)))
}

/// A literal, or a fraction such as `128 / 255`.
fn number(module: &Module, expr: ExprId) -> Option<f64> {
    let value = match module[expr].kind {
        ExprKind::Number(value) => value,
        ExprKind::Binary { op: BinaryOp::Div, left, right } => {
            number(module, left)? / number(module, right)?
        }
        _ => return None,
    };
    value.is_finite().then_some(value)
}

fn from_hex(text: &str) -> Option<Rgb> {
    let digits = text.strip_prefix('#').unwrap_or(text).chars().map(|it| it.to_digit(16));
    let bytes = match digits.collect::<Option<Vec<_>>>()?[..] {
        [r, g, b] => [r, g, b].map(|it| it * 17),
        [r1, r0, g1, g0, b1, b0] => [r1 * 16 + r0, g1 * 16 + g0, b1 * 16 + b0],
        _ => return None,
    };
    Some(bytes.map(|it| f64::from(it) / 255.0))
}

fn from_hsv([hue, saturation, value]: [f64; 3]) -> Rgb {
    [5.0, 3.0, 1.0].map(|shift: f64| {
        let sector = (shift + hue * 6.0).rem_euclid(6.0);
        value * (1.0 - saturation * sector.min(4.0 - sector).clamp(0.0, 1.0))
    })
}

fn to_hsv([r, g, b]: Rgb) -> [f64; 3] {
    let value = r.max(g).max(b);
    let spread = value - r.min(g).min(b);
    let sector = match value {
        _ if spread == 0.0 => return [0.0, 0.0, value],
        _ if value == r => (g - b) / spread,
        _ if value == g => (b - r) / spread + 2.0,
        _ => (r - g) / spread + 4.0,
    };
    [sector.rem_euclid(6.0) / 6.0, spread / value, value]
}

/// Each way to write `rgb`, starting with the one that `written` uses.
pub fn color_spellings(written: &str, rgb: Rgb) -> Vec<String> {
    let bytes = rgb.map(|it| (it * 255.0).round() as u8);
    let fractions = |all: [f64; 3]| all.map(|it| ((it * 1e3).round() / 1e3).to_string()).join(", ");
    let mut constructors = CONSTRUCTORS;
    constructors.sort_by_key(|it| !written.contains(it));
    let spell = |constructor| {
        let args = match constructor {
            "fromRGB" => bytes.map(|it| it.to_string()).join(", "),
            "new" => fractions(rgb),
            "fromHSV" => fractions(to_hsv(rgb)),
            _ => format!("\"#{}\"", bytes.map(|it| format!("{it:02X}")).concat()),
        };
        format!("Color3.{constructor}({args})")
    };
    constructors.map(spell).into()
}
