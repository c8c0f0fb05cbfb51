use anchor_lang::prelude::*;

declare_id!("orac1e1111111111111111111111111111111111111");

const PUBLISHER: Pubkey = pubkey!("CH6RHE1voezaMeKjbrZfppgyYqPmbnK9Ni4eQtFDwK91");
const PRICE: Pubkey = pubkey!("BtkcPPhiuBAb92PjdHCV6ZpWf3ftdCaP3v8LvwHa2akh");

// #region oracle
#[program]
pub mod oracle {
    use super::*;

    pub fn publish(ctx: Context<Publish>, new: u64) -> Result<()> {
        ctx.accounts.price.value = new;
        Ok(())
    }

    pub fn check(ctx: Context<Check>, limit: u64) -> Result<()> {
        // A new account holds zeros.
        require_gt!(ctx.accounts.price.value, 0);
        require_gte!(limit, ctx.accounts.price.value);
        Ok(())
    }
}

#[derive(Accounts)]
pub struct Publish<'info> {
    #[account(mut, address = PRICE)]
    price: Account<'info, Price>,
    #[account(address = PUBLISHER)]
    sender: Signer<'info>,
}

#[derive(Accounts)]
pub struct Check<'info> {
    #[account(address = PRICE)]
    price: Account<'info, Price>,
}
// #endregion oracle

#[account]
pub struct Price {
    value: u64,
}
