//! Runs the same code with the widest vectors that the processor has.

/// An instruction set. It changes the speed and never a result.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    /// What the build's target always has: SSE2 on x86-64.
    Baseline,
    Avx2,
    Avx512,
}

impl Width {
    /// From the narrowest to the widest.
    pub const ALL: [Self; 3] = [Self::Baseline, Self::Avx2, Self::Avx512];

    /// The widest that this processor has.
    #[inline]
    pub fn detect() -> Self {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if is_x86_feature_detected!("avx2") {
            let avx512 = is_x86_feature_detected!("avx512f")
                && is_x86_feature_detected!("avx512dq")
                && is_x86_feature_detected!("avx512vl");
            return if avx512 { Self::Avx512 } else { Self::Avx2 };
        }
        Self::Baseline
    }

    /// Runs `work` at this width, or at the processor's if that is narrower.
    /// Only what is inlined into `work` gets the wider instructions.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn run(self, work: impl FnOnce()) {
        match self.min(Self::detect()) {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            // SAFETY: `detect` has found these features.
            Self::Avx512 => unsafe { avx512(work) },
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            // SAFETY: `detect` has found this feature.
            Self::Avx2 => unsafe { avx2(work) },
            _ => work(),
        }
    }

    /// Asks for the numbers to be brought into the cache, and does not wait for them.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn prefetch(numbers: &[f64]) {
        #[cfg(target_arch = "x86_64")]
        for line in numbers.chunks(8) {
            use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
            // SAFETY: every x86-64 has SSE, and a prefetch changes nothing that a program can see.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(line.as_ptr().cast()) };
        }
        #[cfg(not(target_arch = "x86_64"))]
        let _ = numbers;
    }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
fn avx2(work: impl FnOnce()) {
    work();
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
#[target_feature(enable = "avx512f,avx512dq,avx512vl")]
fn avx512(work: impl FnOnce()) {
    work();
}
