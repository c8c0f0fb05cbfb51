// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

contract Dial {
    mapping(address => uint256) turns;

    function turn() external {
        turns[msg.sender] += 1;
    }
}
