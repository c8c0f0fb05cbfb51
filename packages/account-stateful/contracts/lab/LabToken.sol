// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @title A token for the pool's pitfall
/// @notice Anyone may mint it.
contract LabToken is ERC20("Lab token", "LAB") {
    /// @notice Makes new tokens for the sender.
    /// @param amount How many units.
    function mint(uint256 amount) external {
        _mint(msg.sender, amount);
    }
}
