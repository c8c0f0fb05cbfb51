//! Exact arithmetic on any 64-bit amounts. A swap's numerator takes up to 138 bits, more than `u128`
//! has, so no product is formed whole.

/// `amount * numerator / denominator`, rounded down, or `u64::MAX` where it is more than that.
pub fn part_down(amount: u64, numerator: u64, denominator: u64) -> u64 {
    part(amount, numerator, denominator).0
}

/// The same, rounded up.
pub fn part_up(amount: u64, numerator: u64, denominator: u64) -> u64 {
    let (quotient, is_exact) = part(amount, numerator, denominator);
    quotient.saturating_add(u64::from(!is_exact))
}

/// The square root of `a * b`, rounded down. Newton's method comes down to it from above.
pub fn geometric_mean(a: u64, b: u64) -> u64 {
    if a == 0 || b == 0 {
        return 0;
    }
    let mut root = u64::MAX >> ((a.leading_zeros() + b.leading_zeros()) / 2);
    loop {
        let quotient = part_down(a, b, root);
        if quotient >= root {
            return root;
        }
        root = quotient + (root - quotient) / 2;
    }
}

/// What a swap pays, after a fee of 0.3%.
pub fn amount_out(amount_in: u64, reserve_in: u64, reserve_out: u64) -> u64 {
    let after_fee = times(amount_in, 997);
    scale(reserve_out, 0, after_fee, times(reserve_in, 1000) + after_fee).0
}

#[inline(always)]
fn part(amount: u64, numerator: u64, denominator: u64) -> (u64, bool) {
    scale(amount, numerator / denominator, (numerator % denominator).into(), denominator.into())
}

/// `amount * (whole + rest / of)` for `rest <= of`, and whether it is exact. This is long
/// multiplication in binary, which carries from the remainder to the quotient at every bit.
#[inline(always)]
fn scale(amount: u64, whole: u64, rest: u128, of: u128) -> (u64, bool) {
    let (mut quotient, mut remainder) = (0_u128, 0_u128);
    // The quotient stays under 2^128 and the remainder under 2^77, so nothing wraps.
    for bit in (0..u64::BITS - amount.leading_zeros()).rev() {
        (quotient, remainder) = (quotient << 1, remainder << 1);
        if amount >> bit & 1 == 1 {
            quotient = quotient.wrapping_add(whole.into());
            remainder = remainder.wrapping_add(rest);
        }
        for _ in 0..2 {
            if remainder >= of {
                (quotient, remainder) = (quotient.wrapping_add(1), remainder.wrapping_sub(of));
            }
        }
    }
    (quotient.try_into().unwrap_or(u64::MAX), remainder == 0)
}

/// From 32-bit halves, because BPF has no wide multiplication.
#[inline(always)]
fn times(amount: u64, factor: u32) -> u128 {
    let half = |half: u64| u128::from(half.wrapping_mul(factor.into()));
    (half(amount >> 32) << 32) + half(amount & 0xffff_ffff)
}
