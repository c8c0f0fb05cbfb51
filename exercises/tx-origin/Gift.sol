// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {TicTacToe} from "../../packages/account-stateful/contracts/TicTacToe.sol";

contract Gift {
    TicTacToe private immutable GAME;
    TicTacToe.GameKey private _key;

    event Claimed(address indexed by);

    constructor(TicTacToe game, TicTacToe.GameKey memory key) {
        GAME = game;
        _key = key;
    }

    function claimGift() external {
        emit Claimed(msg.sender);
    }
}
