//! Instructions that matter here and that the standard library does not give on its own.

#[cfg(not(target_arch = "x86_64"))]
pub(crate) use portable::*;
#[cfg(target_arch = "x86_64")]
pub(crate) use x86_64::*;

/// Zero where it cannot be read.
#[inline(always)]
pub(in crate::engine) fn stack_pointer() -> usize {
    let address;
    // The address of a local variable would do, but taking one rules out a tail call.
    cfg_select! {
        // SAFETY: it only copies a register.
        target_arch = "x86_64" => unsafe {
            std::arch::asm!("mov {}, rsp", out(reg) address, options(nomem, nostack, preserves_flags));
        },
        // SAFETY: the same.
        target_arch = "aarch64" => unsafe {
            std::arch::asm!("mov {}, sp", out(reg) address, options(nomem, nostack, preserves_flags));
        },
        _ => address = 0,
    }
    address
}

#[cfg(not(target_arch = "x86_64"))]
mod portable {
    pub(in crate::engine) fn detect_features() {}

    pub(in crate::engine) fn prefetch(_address: usize) {}

    #[inline(always)]
    pub(crate) fn truncate(number: f64) -> i64 {
        number as i64
    }

    #[inline(always)]
    pub(crate) fn floor(number: f64) -> f64 {
        number.floor()
    }
}

#[cfg(target_arch = "x86_64")]
mod x86_64 {
    use std::arch::asm;
    use std::arch::x86_64::{_MM_HINT_T0, _mm_cvttsd_si64, _mm_prefetch, _mm_set_sd};
    use std::sync::atomic::{AtomicBool, Ordering};

    static CAN_ROUND: AtomicBool = AtomicBool::new(false);

    pub(in crate::engine) fn detect_features() {
        CAN_ROUND.store(is_x86_feature_detected!("sse4.1"), Ordering::Relaxed);
    }

    #[inline(always)]
    pub(in crate::engine) fn prefetch(address: usize) {
        // SAFETY: every x86-64 processor has SSE, and a prefetch cannot fault.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(std::ptr::without_provenance(address)) }
    }

    /// The number without its fraction. Outside the range of the result it is some integer or
    /// other, which saves the checks that `as` makes.
    #[inline(always)]
    pub(crate) fn truncate(number: f64) -> i64 {
        // SAFETY: every x86-64 processor has SSE2.
        unsafe { _mm_cvttsd_si64(_mm_set_sd(number)) }
    }

    /// `f64::floor` is a call, because the instruction is newer than the baseline.
    #[inline(always)]
    pub(crate) fn floor(mut number: f64) -> f64 {
        if !CAN_ROUND.load(Ordering::Relaxed) {
            std::hint::cold_path();
            return floor_by_truncation(number);
        }
        // SAFETY: the processor has SSE4.1, and the instruction touches only this register.
        unsafe {
            asm!("roundsd {0}, {0}, 9", inout(xmm_reg) number, options(pure, nomem, nostack))
        };
        number
    }

    #[inline(always)]
    fn floor_by_truncation(number: f64) -> f64 {
        if number.abs() < (1u64 << 52) as f64 {
            let whole = (truncate(number) as f64).copysign(number);
            return if whole > number { whole - 1.0 } else { whole };
        }
        number
    }

    #[test]
    fn floor_needs_no_special_instruction() {
        for magnitude in [0.0, 1e-320, 0.5, 1.0, 2.5, 4503599627370495.5, 1e300, f64::INFINITY] {
            for number in [magnitude, -magnitude] {
                assert_eq!(floor_by_truncation(number).to_bits(), number.floor().to_bits());
            }
        }
    }
}
