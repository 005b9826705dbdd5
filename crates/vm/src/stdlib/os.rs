//! The `os` library: clocks and calendars, and nothing that reaches the system otherwise.

use jiff::tz::TimeZone;
use jiff::{Timestamp, Zoned};

use super::*;
use crate::engine::Str;
use crate::number::to_number;

pub(super) const FUNCTIONS: Functions = &[
    ("clock", |cx| cx.ret(cx.host.started.elapsed().as_secs_f64())),
    ("date", date),
    ("difftime", pure!(cx, |later: f64| later - cx.optional(1)?.unwrap_or(0.0))),
    ("time", time),
];

fn date(cx: &mut Context) -> Outcome {
    let format = cx.optional::<&Str>(0)?.map_or(&b"%c"[..], |format| format);
    let second = cx.optional::<f64>(1)?.map_or_else(|| Timestamp::now().as_second(), |t| t as i64);
    let (zone, format) = match format.strip_prefix(b"!") {
        Some(format) => (TimeZone::posix("GMT0").unwrap_or(TimeZone::UTC), format),
        // As in Luau, where not every system has local times before 1970.
        None if second < 0 => return cx.ret(Value::NIL),
        None => (TimeZone::system(), format),
    };
    let Ok(instant) = Timestamp::from_second(second) else { return cx.ret(Value::NIL) };
    let time = instant.to_zoned(zone);
    if format == b"*t" {
        return cx.ret(date_table(cx, &time));
    }
    cx.spend(format.len())?;
    let (mut text, mut bytes) = (cx.text(), format.iter());
    while let Some(&byte) = bytes.next() {
        let Some(&letter) = (byte == b'%').then(|| bytes.next()).flatten() else {
            text.push(byte);
            continue;
        };
        let known = b"aAbBcdHIjmMpSUwWxXyYzZ%".contains(&letter);
        cx.require(known, 0, "invalid conversion specifier")?;
        let single = [b'%', letter];
        let meaning: &[u8] = match letter {
            b'c' => b"%a %b %e %H:%M:%S %Y",
            b'x' => b"%m/%d/%y",
            b'X' => b"%H:%M:%S",
            _ => &single,
        };
        text.extend(jiff::fmt::strtime::format(meaning, &time).unwrap_or_default().as_bytes());
        cx.check_text(text.len())?;
    }
    cx.ret_text(text)
}

fn date_table<'a>(cx: &'a Context, time: &Zoned) -> &'a Table {
    let table = cx.heap.table_with_room(0, 9);
    let fields: [(_, i16); 8] = [
        ("sec", time.second().into()),
        ("min", time.minute().into()),
        ("hour", time.hour().into()),
        ("day", time.day().into()),
        ("month", time.month().into()),
        ("year", time.year()),
        ("wday", time.weekday().to_sunday_one_offset().into()),
        ("yday", time.day_of_year()),
    ];
    fields.into_iter().for_each(|(name, value)| put(cx, table, name, f64::from(value)));
    put(cx, table, "isdst", time.time_zone().to_offset_info(time.timestamp()).dst().is_dst());
    table
}

/// A date is taken as UTC, and any of its fields may be out of range.
fn time(cx: &mut Context) -> Outcome {
    if cx.optional::<&Table>(0)?.is_none() {
        return cx.ret(Timestamp::now().as_second() as f64);
    }
    let mut field = |name: &str, default: Option<i64>| {
        cx.push(cx.arg(0));
        cx.push(cx.heap.string(name));
        cx.index()?;
        let value = to_number(cx.pop()).map(|number| i64::from(number as i32)).or(default);
        value.ok_or_else(|| cx.error(format!("field '{name}' missing in date table")))
    };
    let seconds =
        field("sec", Some(0))? + field("min", Some(0))? * 60 + field("hour", Some(12))? * 3600;
    let (day, month, year) = (field("day", None)?, field("month", None)?, field("year", None)?);
    // Counting years from March puts the leap day last.
    let months = year * 12 + month - 3;
    let (year, month) = (months.div_euclid(12), months.rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    const DAYS_BEFORE_1970: i64 = 719_469;
    let days = year * 365 + leap_days + (153 * month + 2) / 5 + day - DAYS_BEFORE_1970;
    let total = days * 86_400 + seconds;
    cx.ret((days >= 0 && total >= 0).then_some(total as f64))
}
