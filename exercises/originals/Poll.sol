// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// @title A poll with three options, in which a voter may retract and vote again
contract Poll {
    uint256 private constant OPTIONS = 3;

    uint256 public turnout;
    uint256[OPTIONS] public votes;
    /// @dev The option plus one, so that zero means no vote.
    mapping(address voter => uint256) private _ballots;

    error AlreadyVoted();
    error NoSuchOption();
    error NotVoted();

    function vote(uint256 option) external {
        if (hasVoted(msg.sender)) revert AlreadyVoted();
        if (option >= OPTIONS) revert NoSuchOption();
        _ballots[msg.sender] = option + 1;
        ++votes[option];
        ++turnout;
    }

    function retract() external {
        if (!hasVoted(msg.sender)) revert NotVoted();
        --votes[_ballots[msg.sender] - 1];
        --turnout;
        delete _ballots[msg.sender];
    }

    function hasVoted(address voter) public view returns (bool) {
        return _ballots[voter] != 0;
    }
}
