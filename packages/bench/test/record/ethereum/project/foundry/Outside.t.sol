// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import {Base} from "./Base.sol";

/// It runs on a fork, where the contract is deployed already.
contract OutsideTest is Base {
    function testFork() external {
        (bool ok,) = address(0xc0de).call(hex"12345678");
        require(ok);
        VM.writeLine("runs.txt", "ran");
    }
}
