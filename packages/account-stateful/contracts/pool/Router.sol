// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Pool} from "./Pool.sol";

/// @title Trades through two pools in one transaction. It has not been audited.
/// @notice Approve the router for what you sell. It trusts the pools that you name, and anyone can
/// take a token that is sent to it.
contract Router {
    using SafeERC20 for IERC20;

    /// @notice The two pools do not have the same token A.
    error InvalidRoute();

    // #region route
    /// @notice Sells the first pool's token B for the second's, by way of their token A.
    /// @param first The pool to sell in.
    /// @param second The pool to buy in.
    /// @param amountIn How much to sell.
    /// @param minOut The least to accept at the end.
    /// @return amountOut What the sender got.
    function swap(
        Pool first,
        Pool second,
        uint256 amountIn,
        uint256 minOut
    ) external returns (uint256 amountOut) {
        (IERC20 sold, IERC20 between) = (first.TOKEN_B(), first.TOKEN_A());
        if (address(between) != address(second.TOKEN_A())) revert InvalidRoute();
        sold.safeTransferFrom(msg.sender, address(this), amountIn);
        sold.forceApprove(address(first), amountIn);
        uint256 proceeds = first.swap(false, amountIn, 0);
        between.forceApprove(address(second), proceeds);
        amountOut = second.swap(true, proceeds, minOut);
        second.TOKEN_B().safeTransfer(msg.sender, amountOut);
    }
    // #endregion route
}
