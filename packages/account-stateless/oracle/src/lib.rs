//! One party publishes a price, and anyone reads it.
//!
//! The publisher first has the System program create `PRICE`, with eight bytes and this owner.
#![no_std]

use pinocchio::{error::ProgramError, AccountView, Address, ProgramResult};
use solana_address::address;

pinocchio::program_entrypoint!(process, 2);
pinocchio::nostd_panic_handler!();

// These are the study's, whose keys anyone can derive. Put your own here.
const PUBLISHER: Address = address!("CH6RHE1voezaMeKjbrZfppgyYqPmbnK9Ni4eQtFDwK91");
const PRICE: Address = address!("BtkcPPhiuBAb92PjdHCV6ZpWf3ftdCaP3v8LvwHa2akh");

const NOT_PUBLISHER: ProgramError = ProgramError::Custom(6000);
const PRICE_TOO_HIGH: ProgramError = ProgramError::Custom(6001);
const WRONG_ACCOUNT: ProgramError = ProgramError::Custom(6002);
const NO_PRICE: ProgramError = ProgramError::Custom(6003);

/// The data are one byte that names the instruction, and a 64-bit number, little-endian.
#[inline(always)]
fn process(_program_id: &Address, accounts: &mut [AccountView], data: &[u8]) -> ProgramResult {
    match (data, accounts) {
        ([0, new @ ..], [price, sender]) => publish(price, sender, number(new)?),
        ([1, limit @ ..], [price]) => check(price, number(limit)?),
        _ => Err(ProgramError::InvalidInstructionData),
    }
}

// #region oracle
/// The price lives in an account, which the caller passes in.
fn publish(price: &mut AccountView, sender: &AccountView, new: u64) -> ProgramResult {
    require(sender.is_signer(), NOT_PUBLISHER)?;
    require(sender.address() == &PUBLISHER, NOT_PUBLISHER)?;
    require(price.address() == &PRICE, WRONG_ACCOUNT)?;
    price.try_borrow_mut()?.copy_from_slice(&new.to_le_bytes());
    Ok(())
}

/// Stands for anything that acts on the price.
fn check(price: &AccountView, limit: u64) -> ProgramResult {
    // Anyone can make an account that holds another number.
    require(price.address() == &PRICE, WRONG_ACCOUNT)?;
    let price = number(&price.try_borrow()?)?;
    // A new account holds zeros.
    require(price > 0, NO_PRICE)?;
    require(price <= limit, PRICE_TOO_HIGH)
}
// #endregion oracle

fn number(bytes: &[u8]) -> Result<u64, ProgramError> {
    bytes.try_into().map(u64::from_le_bytes).or(Err(ProgramError::InvalidArgument))
}

fn require(condition: bool, error: ProgramError) -> ProgramResult {
    condition.then_some(()).ok_or(error)
}
