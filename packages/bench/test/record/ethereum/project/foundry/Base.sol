// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

interface Cheats {
    function prank(address) external;
    function expectRevert() external;
    function mockCall(address, bytes calldata, bytes calldata) external;
    function deployCode(string calldata) external returns (address);
    function pauseGasMetering() external;
    function resumeGasMetering() external;
    function writeLine(string calldata, string calldata) external;
}

abstract contract Base {
    bool public constant IS_TEST = true;
    Cheats constant VM = Cheats(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);
}
