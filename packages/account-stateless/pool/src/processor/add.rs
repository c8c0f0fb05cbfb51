use crate::{
    accounts::Parties,
    error::{require, PoolError::*},
    instruction::Deposit,
    math::{geometric_mean, part_down, part_up},
    state::{Pool, LOCKED_SHARES},
};
use pinocchio::{error::ProgramError, AccountView, Address, ProgramResult};

/// The pool's place among the accounts.
const POOL: usize = 1;

// #region add
pub fn add(program_id: &Address, accounts: &mut [AccountView], deposit: &Deposit) -> ProgramResult {
    let (parties, [share_mint, share_wallet, ..]) = Parties::check(program_id, accounts)? else {
        return Err(ProgramError::NotEnoughAccountKeys);
    };
    let (Parties { a, b, pool, .. }, Deposit { max_a, max_b, min_shares }) = (&parties, *deposit);
    let total = parties.total_shares(share_mint)?;
    let shares = match total {
        // The geometric mean makes `min_shares` a limit on the price too.
        0 => geometric_mean(max_a, max_b).saturating_sub(LOCKED_SHARES),
        _ => part_down(max_a, total, a.reserve).min(part_down(max_b, total, b.reserve)),
    };
    require(shares > 0, ZeroAmount)?;
    require(shares >= min_shares, Slippage)?;
    require(total.checked_add(shares).is_some(), ProgramError::ArithmeticOverflow)?;

    // Only what the shares are worth is taken, however dear a donation has made them.
    let price = |reserve, max| if total == 0 { max } else { part_up(shares, reserve, total) };
    parties.take(a, price(a.reserve, max_a))?;
    parties.take(b, price(b.reserve, max_b))?;
    parties.mint(share_mint, share_wallet, shares)?;
    Pool { locked: LOCKED_SHARES, ..*pool }.store(&mut accounts[POOL])
}
// #endregion add
