// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {IPool} from "./IPool.sol";

/// @title A constant-product pool of two tokens. It has not been audited.
/// @notice Approve the pool for what you sell or deposit. The pool is the token of its own shares.
/// @dev A token's transfer may run anyone's code while only one side of a trade has moved, so every
/// function that reads the reserves refuses to be entered again.
contract Pool is IPool, ERC20("Pool share", "SHARE"), ReentrancyGuard {
    using Math for uint256;
    using SafeERC20 for IERC20;

    /// @dev Nobody gets these. To make one share dear, a first depositor must give up 1,000 times
    /// as much.
    uint256 private constant LOCKED_SHARES = 1000;
    address private constant NOBODY = address(0xdead);

    // #region state
    /// @notice The pool stores no reserves: they are its balances in these two contracts.
    IERC20 public immutable TOKEN_A;
    /// @notice The other token. The shares are this contract's own ERC-20 balances.
    IERC20 public immutable TOKEN_B;
    // #endregion state

    /// @notice Makes an empty pool. Whoever does so gets no rights over it.
    /// @param tokenA One token.
    /// @param tokenB Another.
    constructor(IERC20 tokenA, IERC20 tokenB) {
        if (address(tokenA) == address(tokenB)) revert InvalidPair();
        (TOKEN_A, TOKEN_B) = (tokenA, tokenB);
    }

    // #region add
    /// @notice Deposits both tokens, in the ratio of the reserves. The first deposit sets it.
    /// @param maxA The most of token A to take.
    /// @param maxB The most of token B to take.
    /// @param minShares The fewest shares to accept.
    /// @return shares How many the sender got.
    function add(
        uint256 maxA,
        uint256 maxB,
        uint256 minShares
    ) external nonReentrant returns (uint256 shares) {
        (uint256 reserveA, uint256 reserveB) = _reserves();
        uint256 total = totalSupply();
        // The geometric mean makes `minShares` a limit on the price too.
        shares = total == 0
            ? (maxA * maxB).sqrt().saturatingSub(LOCKED_SHARES)
            : maxA.mulDiv(total, reserveA).min(maxB.mulDiv(total, reserveB));
        if (shares == 0) revert ZeroAmount();
        if (shares < minShares) revert Slippage();

        // Only what the shares are worth is taken, however dear a donation has made them.
        uint256 a = total == 0 ? maxA : shares.mulDiv(reserveA, total, Math.Rounding.Ceil);
        uint256 b = total == 0 ? maxB : shares.mulDiv(reserveB, total, Math.Rounding.Ceil);
        _take(TOKEN_A, a, reserveA);
        _take(TOKEN_B, b, reserveB);
        if (total == 0) _mint(NOBODY, LOCKED_SHARES);
        _mint(msg.sender, shares);
        emit Added(msg.sender, a, b);
    }
    // #endregion add

    // #region remove
    /// @notice Burns shares for their part of both reserves.
    /// @param shares How many of the sender's.
    /// @param minA The least of token A to accept.
    /// @param minB The least of token B to accept.
    /// @return a How much of token A the sender got.
    /// @return b How much of token B.
    function remove(
        uint256 shares,
        uint256 minA,
        uint256 minB
    ) external nonReentrant returns (uint256 a, uint256 b) {
        (uint256 reserveA, uint256 reserveB) = _reserves();
        uint256 total = totalSupply();
        if (total == 0) revert EmptyPool();
        if (shares == 0) revert ZeroAmount();
        a = shares.mulDiv(reserveA, total);
        b = shares.mulDiv(reserveB, total);
        if (a < minA || b < minB) revert Slippage();

        _burn(msg.sender, shares);
        TOKEN_A.safeTransfer(msg.sender, a);
        TOKEN_B.safeTransfer(msg.sender, b);
        emit Removed(msg.sender, a, b);
    }
    // #endregion remove

    // #region swap
    /// @notice Sells one token for the other, at a fee of 0.3%.
    /// @param aForB Whether to sell token A.
    /// @param amountIn How much to sell.
    /// @param minOut The least to accept for it.
    /// @return amountOut What the sender got.
    function swap(
        bool aForB,
        uint256 amountIn,
        uint256 minOut
    ) external nonReentrant returns (uint256 amountOut) {
        (IERC20 sold, IERC20 bought) = aForB ? (TOKEN_A, TOKEN_B) : (TOKEN_B, TOKEN_A);
        uint256 reserveIn = sold.balanceOf(address(this));
        uint256 reserveOut = bought.balanceOf(address(this));
        if (reserveIn == 0 || reserveOut == 0) revert EmptyPool();
        uint256 afterFee = amountIn * 997;
        amountOut = afterFee.mulDiv(reserveOut, reserveIn * 1000 + afterFee);
        if (amountOut == 0) revert ZeroAmount();
        if (amountOut < minOut) revert Slippage();

        _take(sold, amountIn, reserveIn);
        bought.safeTransfer(msg.sender, amountOut);
        emit Swapped(msg.sender, aForB, amountIn, amountOut);
    }
    // #endregion swap

    /// @notice Reads the reserves. Anyone can move their ratio for a moment: it is no price oracle.
    /// @return a The pool's balance of token A.
    /// @return b Its balance of token B.
    function reserves() external view nonReentrantView returns (uint256 a, uint256 b) {
        return _reserves();
    }

    function _take(IERC20 token, uint256 amount, uint256 reserve) private {
        token.safeTransferFrom(msg.sender, address(this), amount);
        if (token.balanceOf(address(this)) < reserve + amount) revert ShortTransfer();
    }

    function _reserves() private view returns (uint256 reserveA, uint256 reserveB) {
        return (TOKEN_A.balanceOf(address(this)), TOKEN_B.balanceOf(address(this)));
    }
}
