// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {ITicTacToe} from "../../contracts/ITicTacToe.sol";
import {TicTacToe} from "../../contracts/TicTacToe.sol";
import {vm, within} from "./Cheats.sol";

contract TicTacToeTest {
    TicTacToe private game = new TicTacToe();
    address[2] private players = [address(0xa11ce), address(0xb0b)];
    TicTacToe.GameKey private key;

    /// @dev Judged by a magic square, in which three cells are a line if they add up to 15.
    function testFuzz_anyGamePaysTheWinnerOrReturnsBothStakes(uint256 stake, uint256 order) public {
        _start(stake, 600);
        uint8[9] memory cells = [0, 1, 2, 3, 4, 5, 6, 7, 8];
        uint8[9] memory square = [2, 7, 6, 9, 5, 1, 4, 3, 8];
        uint256[2] memory expected = [key.stake, key.stake];
        for (uint256 turn; turn < 9 && expected[0] == key.stake; ++turn) {
            uint256 pick = within(uint256(keccak256(abi.encode(order, turn))), turn, 8);
            (cells[turn], cells[pick]) = (cells[pick], cells[turn]);
            _markOneOf(cells, turn);
            for (uint256 i = turn % 2; i < turn; i += 2) {
                for (uint256 j = i + 2; j < turn; j += 2) {
                    if (square[cells[i]] + square[cells[j]] + square[cells[turn]] != 15) continue;
                    (expected[turn % 2], expected[1 - (turn % 2)]) = (2 * key.stake, 0);
                }
            }
        }
        require(players[0].balance == expected[0] && players[1].balance == expected[1], "payout");
        require(game.gameOf(key).phase == TicTacToe.Phase.None, "the game is not cleared");
    }

    function testFuzz_aMoveAndATimeoutAreNeverBothAllowed(uint32 limit, uint256 late) public {
        _start(1 ether, uint32(within(limit, 1 minutes, 30 days)));
        uint256 deadline = game.gameOf(key).deadline;
        uint256 time = deadline - 2 + within(late, 0, 3);
        vm.warp(time);
        if (time >= deadline) {
            vm.prank(players[0]);
            vm.expectRevert(ITicTacToe.DeadlinePassed.selector);
            game.move(key, 0, 0);
        } else {
            _markOneOf([0, 1, 2, 3, 4, 5, 6, 7, 8], 0);
        }
        vm.prank(players[time >= deadline ? 1 : 0]);
        if (time < deadline) vm.expectRevert(ITicTacToe.DeadlineNotReached.selector);
        game.timeout(key);
    }

    function testFuzz_onlyThePlayerToMoveMayMove(address sender, uint8 row, uint8 col) public {
        _start(1 ether, 600);
        vm.prank(sender == players[0] ? players[1] : sender);
        vm.expectRevert(ITicTacToe.NotYourTurn.selector);
        game.move(key, row, col);
    }

    /// @dev Plays the first of the cells from `turn` on that the game accepts, and moves it to `turn`.
    /// Which cells are legal is for `verify` to check.
    function _markOneOf(uint8[9] memory cells, uint256 turn) private {
        for (uint256 i = turn; i < 9; ++i) {
            vm.prank(players[turn % 2]);
            try game.move(key, cells[i] / 3, cells[i] % 3) {
                (cells[turn], cells[i]) = (cells[i], cells[turn]);
                return;
            } catch {}
        }
        revert("no move is accepted");
    }

    function _start(uint256 stake, uint32 timeLimit) private {
        key = TicTacToe.GameKey(players[0], within(stake, 1, 1000 ether), timeLimit, 0);
        vm.deal(players[0], key.stake);
        vm.deal(players[1], key.stake);
        vm.prank(players[0]);
        game.create{value: key.stake}(timeLimit, address(0), 0);
        vm.prank(players[1]);
        game.join{value: key.stake}(key);
    }
}
