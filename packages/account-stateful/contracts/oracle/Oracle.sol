// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

// #region oracle
/// @title An oracle
/// @notice One party publishes a price, and anyone reads it.
contract Oracle {
    address private immutable PUBLISHER = msg.sender;
    /// @dev The price lives in a storage slot. Zero, with which it starts, means no price.
    uint256 private _price;

    error NoPrice();
    error NotPublisher();
    error PriceTooHigh();

    /// @notice Only the deployer may set the price.
    /// @param newPrice The price from now on.
    function publish(uint256 newPrice) external {
        if (msg.sender != PUBLISHER) revert NotPublisher();
        _price = newPrice;
    }

    /// @notice Stands for anything that acts on the price.
    /// @param limit The highest price to accept.
    function check(uint256 limit) external view {
        if (price() > limit) revert PriceTooHigh();
    }

    /// @notice Reverts until a price is published.
    /// @return The latest price.
    function price() public view returns (uint256) {
        if (_price == 0) revert NoPrice();
        return _price;
    }
}
// #endregion oracle
