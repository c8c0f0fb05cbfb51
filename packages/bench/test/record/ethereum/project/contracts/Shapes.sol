// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

contract Counter {
    uint256 count;

    function run(uint256) external {
        count += 1;
    }
}

contract PerSender {
    mapping(address => uint256) points;

    function run(uint256) external {
        points[msg.sender] += 1;
    }
}

contract PerArgument {
    struct Pool { uint256 fee; uint128 left; uint128 right; }
    mapping(uint256 => Pool) pools;

    function run(uint256 id) external {
        pools[id].left += 1;
    }
}

contract Nested {
    mapping(uint256 => mapping(address => uint256)) votes;

    function run(uint256 id) external {
        votes[id][msg.sender] += 1;
    }
}

contract List {
    uint256[] items;

    function run(uint256 id) external {
        items.push(id);
    }
}

contract Indexed {
    uint256[100] cells;

    function run(uint256 id) external {
        cells[id] += 1;
    }
}

contract Treasury {
    address owner = msg.sender;
    mapping(address => uint256) balances;

    function run(uint256) external {
        balances[owner] += 1;
    }
}

contract Sharded {
    mapping(uint256 => uint256) shards;

    function run(uint256 id) external {
        shards[id % 2] += 1;
    }
}

contract RoundedDown {
    mapping(uint256 => uint256) pages;

    function run(uint256 id) external {
        pages[id & ~uint256(1)] += 1;
    }
}

contract RoundedUp {
    mapping(uint256 => uint256) pages;

    function run(uint256 id) external {
        pages[id | 1] += 1;
    }
}

contract Packed {
    struct Order { address token; uint96 amount; }
    mapping(address => Order) orders;
    mapping(address => uint256) volumes;

    function run(uint96 amount) external {
        orders[msg.sender].amount = amount;
        volumes[orders[msg.sender].token] += 1;
    }
}

contract Reweighed {
    uint256 total = 5;
    uint256 old = 2;
    uint256 next = 2;

    function run(uint256) external {
        total -= old;
        // The optimizer must store the value before a call.
        (bool ok,) = address(4).staticcall("");
        require(ok);
        total += next;
    }
}

contract Locked {
    uint256 lock = 1;
    mapping(address => uint256) points;

    function run(uint256) external {
        require(lock == 1);
        lock = 2;
        points[msg.sender] += 1;
        lock = 1;
    }
}

contract Ids {
    uint256 next;
    mapping(uint256 => address) owners;

    function run(uint256) external payable {
        owners[next++] = msg.sender;
    }
}

contract Capped {
    uint256 supply;

    function run(uint256) external {
        supply += 1;
        require(supply <= 1000);
    }
}

contract Hashed {
    mapping(bytes32 => uint256) positions;

    function run(uint256 id) external {
        positions[keccak256(abi.encodePacked(msg.sender, id))] += 1;
    }
}

contract Follower {
    mapping(uint256 => uint256) scores;

    function run(uint256 id) external {
        scores[id] += scores[1] + 1;
    }
}

contract Namespaced {
    /// @custom:storage-location erc7201:example.main
    struct Main { uint256 unused; uint256 total; }

    function run(uint256) external {
        Main storage main;
        assembly { main.slot := 0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500 }
        main.total += 1;
    }
}

contract Proxy {
    address immutable logic = address(new Namespaced());

    fallback() external {
        (bool ok,) = logic.delegatecall(msg.data);
        require(ok);
    }
}

contract Factory {
    function run(uint256) external {
        new Counter().run(0);
        address large;
        // It deploys 12,000 zero bytes, which under Amsterdam take more than a transaction's cap.
        assembly ("memory-safe") {
            mstore(0, 0x612ee05ff3)
            large := create(0, 27, 5)
        }
        require(large.code.length > 0);
    }
}

contract Endowing {
    function run(uint256) external {
        assembly ("memory-safe") { pop(create(1, 0, 0)) }
    }

    constructor() payable {}
}

contract Swept {
    function run(uint256) external {
        selfdestruct(payable(address(0xfee)));
    }

    constructor() payable {}
}

contract Stipend {
    Counter counter = new Counter();

    function run(uint256) external {
        counter.run{gas: 30_000}(0);
    }
}

contract Doorbell {
    uint256 rings;
    uint256 knocks;

    function ring() external {
        rings += 1;
    }

    function knock() external {
        knocks += 1;
    }
}

contract Dial {
    uint256 turns;

    function turn() external {
        turns += 1;
    }
}
