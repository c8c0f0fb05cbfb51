// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// @title The poll with each count in parts: a vote writes one part, and a reader adds them up
contract Poll {
    uint256 private constant OPTIONS = 3;
    uint256 private constant PARTS = 64;

    uint256[PARTS][OPTIONS] private _parts;
    /// @dev The option plus one, so that zero means no vote.
    mapping(address voter => uint256) private _ballots;

    error AlreadyVoted();
    error NoSuchOption();
    error NotVoted();

    function vote(uint256 option) external {
        if (hasVoted(msg.sender)) revert AlreadyVoted();
        if (option >= OPTIONS) revert NoSuchOption();
        _ballots[msg.sender] = option + 1;
        ++_parts[option][uint160(msg.sender) % PARTS];
    }

    function retract() external {
        if (!hasVoted(msg.sender)) revert NotVoted();
        --_parts[_ballots[msg.sender] - 1][uint160(msg.sender) % PARTS];
        delete _ballots[msg.sender];
    }

    function turnout() external view returns (uint256 total) {
        for (uint256 option = 0; option < OPTIONS; ++option) total += votes(option);
    }

    function votes(uint256 option) public view returns (uint256 total) {
        for (uint256 part = 0; part < PARTS; ++part) total += _parts[option][part];
    }

    function hasVoted(address voter) public view returns (bool) {
        return _ballots[voter] != 0;
    }
}
