//! Hosts unmask floating-point traps, change the rounding and flush small numbers. Rust code must not
//! run under any of that, and the host must find its modes and flags as it left them.

use std::hint::black_box;

/// Runs `work` under the default modes. The caller does no arithmetic outside it.
#[inline(always)]
pub(crate) fn with_default_modes<T>(work: impl FnOnce() -> T) -> T {
    // The compiler takes arithmetic to be free of effects, and must not move any across the switch.
    #[inline(never)]
    fn apart<T>(work: impl FnOnce() -> T) -> T {
        black_box(work)()
    }
    let _host = Saved::enter();
    black_box(apart(work))
}

use self::processor::Saved;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod processor {
    use std::arch::asm;

    const SSE_DEFAULT: u32 = 0x1f80;
    const SSE_FLAGS: u32 = 0x3f;
    /// Masks, rounding, and the bit that gives at least double precision.
    const X87_MODES: u16 = 0x0e3f;
    const X87_DEFAULT: u16 = if cfg!(windows) { 0x027f } else { 0x037f };

    pub(super) struct Saved {
        sse: u32,
        /// Only C libraries and plugins use the x87, and saving it is slow, so a default one is left alone.
        x87: Option<[u32; 7]>,
    }

    fn sse() -> u32 {
        let mut state = 0_u32;
        // SAFETY: it writes the four bytes of `state`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut state, options(nostack)) };
        state
    }

    fn set_sse(state: u32) {
        // SAFETY: the state is the default, which Rust expects, or the host's own on the way back to it.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const state, options(nostack)) };
    }

    impl Saved {
        #[inline(always)]
        pub(super) fn enter() -> Self {
            let (sse, mut control) = (sse(), 0_u16);
            if sse & !SSE_FLAGS != SSE_DEFAULT {
                set_sse(SSE_DEFAULT | sse & SSE_FLAGS);
            }
            // SAFETY: it writes the two bytes of `control`.
            unsafe { asm!("fnstcw [{}]", in(reg) &raw mut control, options(nostack)) };
            let x87 = (control & X87_MODES != X87_DEFAULT & X87_MODES).then(|| {
                let mut saved = [0_u32; 7];
                // SAFETY: the environment is 28 bytes. Storing it masks all traps, so `fldcw` raises none.
                unsafe {
                    asm!("fnstenv [{}]", "fldcw [{}]", in(reg) &raw mut saved, in(reg) &X87_DEFAULT, options(nostack));
                }
                saved
            });
            Self { sse, x87 }
        }
    }

    impl Drop for Saved {
        #[inline(always)]
        fn drop(&mut self) {
            if let Some(saved) = &self.x87 {
                // SAFETY: this is the environment that `enter` stored, and the x87 stack is as empty as then.
                unsafe { asm!("fldenv [{}]", in(reg) saved, options(nostack)) };
            }
            if sse() != self.sse {
                set_sse(self.sse);
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod processor {
    use std::arch::asm;

    pub(super) struct Saved {
        control: u64,
        status: u64,
    }

    impl Saved {
        #[inline(always)]
        pub(super) fn enter() -> Self {
            let (control, status);
            // SAFETY: a control register of zero is the default, which Rust expects.
            unsafe {
                asm!("mrs {}, fpcr", "mrs {}, fpsr", "msr fpcr, xzr", out(reg) control, out(reg) status)
            };
            Self { control, status }
        }
    }

    impl Drop for Saved {
        #[inline(always)]
        fn drop(&mut self) {
            // SAFETY: these are the host's own values, on the way back to it.
            unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) self.control, in(reg) self.status) };
        }
    }
}
