// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

// #region counter-before
contract OneCounter {
    uint256 public visits;

    function visit() external {
        visits++;
    }
}
// #endregion counter-before

// #region counter-after
contract SplitCounter {
    uint256[256] private parts;

    function visit() external {
        parts[uint160(msg.sender) % 256]++;
    }

    function visits() external view returns (uint256 sum) {
        for (uint256 i = 0; i < 256; i++) sum += parts[i];
    }
}
// #endregion counter-after

contract Points {
    mapping(address => uint256) public balances;

    constructor(address[] memory holders) {
        for (uint256 i = 0; i < holders.length; i++) balances[holders[i]] = 100;
    }

    // #region pull-before
    function push(address to, uint256 amount) external {
        balances[msg.sender] -= amount;
        balances[to] += amount;
    }
    // #endregion pull-before

    // #region pull-after
    mapping(address to => mapping(address from => uint256)) public owed;

    function offer(address to, uint256 amount) external {
        balances[msg.sender] -= amount;
        owed[to][msg.sender] += amount;
    }

    function pull(address from) external {
        balances[msg.sender] += owed[msg.sender][from];
        delete owed[msg.sender][from];
    }
    // #endregion pull-after
}
