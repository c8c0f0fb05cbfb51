// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

contract Club {
    address owner = msg.sender;
    bool begun;
    bool touched;
    uint256 dues;
    uint256 season = 3;
    uint256 drinks;
    uint256 since = block.timestamp;
    uint256 interest;
    mapping(uint256 => uint256) prizes;
    mapping(uint256 => uint256) seats;
    mapping(address => uint256) tabs;
    mapping(uint256 => address) lockers;

    function setDues(uint256 amount) external {
        require(msg.sender == owner);
        dues = amount;
    }

    function begin() external {
        require(!begun);
        begun = true;
    }

    function touch() external {
        touched = true;
        tabs[msg.sender] += 1;
    }

    function enter(uint256 when) external {
        require(when == season);
        prizes[when] += 1;
    }

    function stake(uint256 when, uint256 amount) external {
        require(when == season);
        if (amount > 100) prizes[when] += amount;
    }

    function sit(uint256 seat) external {
        seats[seat] += 1;
        seats[seat + 1] += 1;
    }

    function treat(bytes calldata slip) external {
        tabs[abi.decode(slip, (address))] += 1;
    }

    function borrow() external {
        if (block.timestamp > since) interest += Clock(address(0xc10c)).hour();
        tabs[msg.sender] += 1;
    }

    function rent(uint256 locker) external {
        lockers[locker] = msg.sender;
    }

    function vacate(uint256 locker) external {
        require(lockers[locker] == msg.sender);
        delete lockers[locker];
    }

    function drink(uint256 glasses) external {
        tabs[msg.sender] += 1;
        if (glasses % 2 == 0) drinks += 1;
    }

    function sip(uint256 glasses) external {
        tabs[msg.sender] += 1;
        if (glasses % 2 == 1) drinks += 1;
    }

    function tip(address waiter) external payable {
        (bool ok,) = waiter.call{value: msg.value}("");
        require(ok);
    }

    function never() external {
        season += 1;
    }
}

contract Well {
    uint256 level = 50;
    mapping(address => uint256) buckets;

    function rain() external {
        level += 1;
    }

    function draw() external {
        buckets[msg.sender] += 1000 / level;
        level -= 1;
    }
}

library Ledgers {
    /// @custom:storage-location erc7201:example.main
    struct Books { uint256 unused; uint256 sales; }

    function books() internal pure returns (Books storage own) {
        assembly { own.slot := 0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500 }
    }
}

library Sizes {
    enum Size { Small, Large }

    function weigh(uint256 grams) external pure returns (uint256) { return grams; }
    function larger(Size) external pure returns (Size) { return Size.Large; }
}

contract Market {
    struct Pair { address base; address quote; uint256 tier; }
    struct Row { uint64 bid; uint64 ask; }
    mapping(bytes32 => mapping(address => Row)) rows;

    function quote(Pair calldata pair, address maker) external {
        rows[keccak256(abi.encode(pair))][maker].ask += 1;
    }

    function sell() external {
        Ledgers.books().sales += 1;
    }

    function weigh(uint256 grams) external {
        rows[0][msg.sender].bid = uint64(Sizes.weigh(grams));
    }

    function refuse() external {
        rows[0][msg.sender].bid = 1;
        revert("closed");
    }

    function stock(address shelf) external {
        assembly { mstore(12, 0x51) mstore(0, shelf) let at := keccak256(12, 32) sstore(at, add(sload(at), 1)) }
    }

    function sweep(address shelf) external {
        assembly { mstore(12, 0x52) mstore(0, shelf) sstore(keccak256(12, 32), 1) }
    }

    function stocked(address shelf) public view returns (uint256 amount) {
        assembly { mstore(12, 0x51) mstore(0, shelf) amount := sload(keccak256(12, 32)) }
    }

    function mostToTake(address shelf) external view returns (uint256) {
        return stocked(shelf);
    }
}

contract Lending { uint256 out; function lend() external { out += 2; } }
contract Returning { uint256 lent; function bring() external { lent -= 1; } }

contract Diamond {
    uint256 loans;
    mapping(bytes4 => address) facets;

    constructor() {
        facets[Lending.lend.selector] = address(new Lending());
        facets[Returning.bring.selector] = address(new Returning());
    }

    fallback() external {
        (bool ok,) = facets[msg.sig].delegatecall(msg.data);
        require(ok);
    }
}

contract Purse { uint256 spent; function spend() external { spent += 1; } }
contract Purses { function open() external returns (Purse) { return new Purse(); } }

contract Coins {
    mapping(address => uint256) held;
    function pay(address to) external { held[to] += 1; }
}

contract Kiosk {
    Coins immutable coins = new Coins();
    uint256 misses;
    uint256 spent;

    function buy() external {
        (bool ok,) = address(coins).call(abi.encodeCall(Coins.pay, (address(this))));
        require(ok);
    }

    function attempt() external {
        try coins.pay{gas: 40_000}(msg.sender) {} catch { misses += 1; }
    }

    function meter() external {
        uint256 start = gasleft();
        misses += 1;
        spent += start - gasleft();
    }
}

contract Clock { function hour() external pure returns (uint256) { return 1; } }

interface Customer { function served() external; }

contract Diner {
    Clock public clock = new Clock();
    uint256 meals;
    uint256 orders;

    function eat() external { meals += clock.hour(); }
    function order() external { orders += 1; Customer(msg.sender).served(); }
    function unlock() external { assembly { tstore(0, 1) } }
    function cook() external { assembly { if iszero(tload(0)) { revert(0, 0) } } meals += 1; }
    function wash() external { orders += 1; }
}

contract Stall {
    uint256 callers;
    mapping(address => uint256) stamps;

    function stamp() external {
        stamps[msg.sender] += 1;
    }

    function call() external {
        callers += 1;
    }
}
