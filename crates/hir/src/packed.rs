//! A short name as one number, which is hashed and compared without reading its text again.

/// The bytes of a name of up to 15, and its length.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Packed(u64, u64);

impl Packed {
    #[inline]
    pub fn new(text: &str) -> Option<Packed> {
        let (bytes, length) = (text.as_bytes(), text.len() as u64);
        // Two reads that may overlap take any length without a loop.
        let (low, high) = match (bytes.first_chunk::<8>(), bytes.first_chunk::<4>()) {
            _ if length > 15 => return None,
            (Some(&first), _) => {
                (u64::from_le_bytes(first), u64::from_le_bytes(*bytes.last_chunk()?) >> 8)
            }
            (_, Some(&first)) => {
                (u32::from_le_bytes(first).into(), u32::from_le_bytes(*bytes.last_chunk()?).into())
            }
            _ => (bytes.iter().fold(0, |all, &byte| all << 8 | u64::from(byte)), 0),
        };
        Some(Packed(low, high | length << 56))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_byte_and_the_length_count() {
        let mut seen = std::collections::HashSet::new();
        for length in 0..=15 {
            let plain = "a".repeat(length);
            assert!(seen.insert(Packed::new(&plain).unwrap()));
            for at in 0..length {
                assert!(seen.insert(
                    Packed::new(&format!("{}b{}", &plain[..at], &plain[at + 1..])).unwrap()
                ));
            }
        }
        assert!(Packed::new(&"a".repeat(16)).is_none());
    }
}
