// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

// #region oracle
/// @title An oracle
/// @notice One party publishes a price, and anyone reads it.
contract Oracle {
    address private immutable PUBLISHER = msg.sender;
    /// @notice The price lives in a storage slot.
    uint256 public price;

    error NotPublisher();
    error PriceTooHigh();

    /// @notice Only the deployer may set the price.
    /// @param newPrice The price from now on.
    function publish(uint256 newPrice) external {
        if (msg.sender != PUBLISHER) revert NotPublisher();
        price = newPrice;
    }

    /// @notice Stands for anything that acts on the price.
    /// @param limit The highest price to accept.
    function check(uint256 limit) external view {
        if (price > limit) revert PriceTooHigh();
    }
}
// #endregion oracle
